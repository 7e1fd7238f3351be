"""`python -m rpvs` is the same as `rpvs`."""

from rpvs.cli.main import run

if __name__ == "__main__":
    run()
