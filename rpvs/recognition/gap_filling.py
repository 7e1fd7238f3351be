"""Choose the leading curve of a role, and fill its gaps from other runs of the same log."""

from dataclasses import replace

import numpy as np

from rpvs.arrays import Array, percentile
from rpvs.recognition.candidates import Candidate
from rpvs.recognition.channel import Channel
from rpvs.recognition.mnemonics import Basis

_NEARLY_EMPTY = 0.1  # of the rows that the fullest candidate has
_LEAST_OVERLAP = 10
_MOST_DISAGREEMENT = 0.5  # standard deviations


def splice(
    candidates: list[Candidate], fills_gaps: bool
) -> tuple[Channel, list[Candidate], list[tuple[Candidate, str]]]:
    """The gap-filled channel, the curves used (the main one first), and the rest with reasons."""
    # A curve that is known only by its unit comes last, and never displaces a named one.
    named = [one for one in candidates if one.claim.basis != Basis.UNIT] or candidates
    counts = [np.count_nonzero(np.isfinite(candidate.channel.values)) for candidate in named]
    first = next(i for i, count in enumerate(counts) if count >= _NEARLY_EMPTY * max(counts))
    leader = named[first]  # the first that is not nearly empty
    channel, used, unused = leader.channel, [leader], []
    for index, other in enumerate(candidates):
        if other is leader:
            continue
        values = other.channel.values
        gaps = np.isnan(channel.values) & ~channel.impossible & np.isfinite(values)
        if not fills_gaps or not gaps.any():
            reason = "has far more rows" if index < first else "is preferred"
            unused.append((other, f"{channel.name} {reason}"))
        elif other.claim.reading.unedited and not leader.claim.reading.unedited:
            unused.append((other, f"it would restore samples edited out of {channel.name}"))
        elif objection := _disagreement(channel.values, other):
            unused.append((other, f"it {objection} {channel.name}, so it fills no gaps"))
        else:
            channel = replace(
                channel,
                values=np.where(gaps, values, channel.values),
                borrowed=channel.borrowed | gaps,
                fillers=(*channel.fillers, other.channel.name),
            )
            used.append(other)
    return channel, used, unused


def _disagreement(values: Array, other: Candidate) -> str | None:
    """Why a curve does not count as another run of the same log, or None if it does."""
    apart = np.abs(values - other.channel.values)
    apart = apart[np.isfinite(apart)]
    if apart.size < _LEAST_OVERLAP:
        needs_proof = other.guessed or other.claim.basis == Basis.UNIT
        return "cannot be compared with" if needs_proof else None
    agree = percentile(apart, 50) <= _MOST_DISAGREEMENT * np.nanstd(values)
    return None if agree else "reads differently from"
