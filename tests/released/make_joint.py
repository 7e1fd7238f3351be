"""Write the SYNTHETIC files in stored/joint/ with rpvs 0.2.0: python make_joint.py PATH/TO/rpvs"""

from make import SAMPLES, STORED, rpvs, untuned

if __name__ == "__main__":
    header, mark, data = (SAMPLES / "synthetic_a.las").read_text().partition("~A")
    title, *rows = data.splitlines()
    source = STORED / "whole.las"
    source.write_text("\n".join([header + mark + title, *rows[:-1:10], rows[-1], ""]))
    rpvs("predict", source, *untuned("auto"), "-o", "joint/auto.las")
    rpvs("predict", source, *untuned("auto"), "--tie", "-o", "joint/tied.las")
    rpvs("forward", "joint/auto.las", "--change", "porosity=+0.03", "-o", "joint/forward.las")
    source.unlink()
    (STORED / "joint" / "auto.las").unlink()  # forward.las holds all of it
