"""Finds the readings that concrete cannot give. All thresholds are ours."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from zwang.hardening.arrays import Array

Marks = NDArray[np.bool]

# No sample changes by more than this between two readings: so much at once, and so much more for each hour.
JUMP_K, RISE_K_PER_H, FALL_K_PER_H = 3, 30, 5
SPIKE_H, LONG_SPIKE_H = 2, 6
SETTLING_H = 0.5
# Heat builds up, so within `SPIKE_H` no rise exceeds `JUMP_K` by more than this many times the changes beside it.
SUDDEN_RISE = 4
# A DS18B20 that has not measured answers with this. It is told from real heat by how far it stands out.
ERROR_CODE_C, ERROR_CODE_STANDS_OUT_K = 85.0, 10
STUCK_H, STUCK_READINGS, BEFORE_STUCK_H, BEFORE_STUCK_DIGITS = 6, 6, 12, 10
# A probe that lags spreads a jump over many readings, so a dense log is also looked at in steps of this length.
COARSE_STEP_H = 1
# Concrete that keeps one value for so long has moved by fewer digits than this in that share of the time before.
STILL_H, BEFORE_STILL_DIGITS, BEFORE_STILL_SHARE = 24, 3.5, 0.1
MOST_TYPED_READINGS = 200
# A logger has paused, or its clock was set, if one step is this many times those beside it.
PAUSE_STEPS = 4
# A flow of heat is a burst if it is this many times that on both sides, within `SPIKE_H` or at all, and carries this.
QUICK_BURST, SLOW_BURST, BURST_J_PER_G = 3, 10, 3
STUCK_SHARE_OF_PEAK_FLOW = 0.2


def jumps_in(times: Array, samples: Array) -> Marks:
    """For each step, whether it is more than concrete can do."""
    changes, steps = np.diff(samples), np.diff(times)
    jumps: Marks = np.abs(changes) > JUMP_K + np.where(changes > 0, RISE_K_PER_H, FALL_K_PER_H) * steps
    # A lone reading far from both neighbours, which agree, is a spike however long the steps are.
    peak = (changes[:-1] * changes[1:] < 0) & (np.minimum(np.abs(changes[:-1]), np.abs(changes[1:])) > JUMP_K)
    jumps[:-1] |= peak & (times[2:] - times[:-2] <= SPIKE_H)
    return jumps


def leaps_in(times: Array, samples: Array) -> Marks:
    """The jumps, and the slower rises that come out of nothing and stop at once."""
    changes, leaps = np.diff(samples), jumps_in(times, samples)
    rates = np.abs(changes) / (steps := np.diff(times))
    beside = np.maximum(np.append(np.inf, rates[:-1]), np.append(rates[1:], np.inf))
    leaps |= (steps <= SPIKE_H) & (changes > JUMP_K + SUDDEN_RISE * beside * steps)
    return leaps


def too_warm(times: Array, samples: Array) -> Marks:
    """For each reading, whether it is a spike or an error code. One that is too cold adds nothing, and is left."""
    firsts, lasts = _runs(samples)
    if len(firsts) == 1:
        return _is_error_code(samples)
    jumps, levels = leaps_in(times, samples), samples[firsts]
    above = levels - np.maximum(np.append(-np.inf, levels[:-1]), np.append(levels[1:], -np.inf))
    abrupt = np.append(False, jumps)[firsts] | np.append(jumps, False)[lasts]
    abrupt[0] &= times[lasts[0]] - times[0] <= SPIKE_H  # a longer start is concrete that was then moved or stripped
    is_code = _is_error_code(levels) & (above > ERROR_CODE_STANDS_OUT_K)
    failed = np.repeat(is_code | (abrupt & (above > JUMP_K)), lasts - firsts + 1)
    # A spike may also have several values.
    steps = np.flatnonzero(jumps)
    ups, downs = (steps[np.sign(np.diff(samples))[steps] == sign] for sign in (1, -1))
    for up, at in zip(ups.tolist(), np.searchsorted(downs, ups).tolist(), strict=True):
        if at < len(downs) and times[downs[at]] - times[up] <= LONG_SPIKE_H:
            spike = slice(up + 1, downs[at] + 1)
            if samples[spike].min() > max(samples[up], samples[spike.stop]) + JUMP_K:
                failed[spike] = True
    return failed


def stuck(times: Array, values: Array, notable: float = JUMP_K) -> Marks:
    """Readings that repeat one value for hours, just after a `notable` change. Concrete comes to rest slowly."""
    failed = np.zeros(len(values), dtype=bool)
    changes = np.abs(np.diff(values))
    least = max(notable, BEFORE_STUCK_DIGITS * changes[changes > 0].min(initial=np.inf))
    for first, last in _long_runs(times, values):
        since = times[first] - min((times[last] - times[first]) / 2, BEFORE_STUCK_H)
        before = values[np.searchsorted(times, since) : first + 1]
        if np.ptp(before) > least and values[first] > values.min() + notable:
            failed[first + (values[first] - values[first - 1] <= notable) : last + 1] = True
    return failed


def raised(times: Array, samples: Array) -> Marks:
    """The readings after an upward jump, until a fall undoes it. The sensor may have left the concrete."""
    marks = np.zeros(len(times), dtype=bool)
    for kept in _views(times):
        changes, level, fallen_at = np.zeros(len(times)), 0.0, -np.inf
        for step in _settled(times[kept], leaps_in(times[kept], samples[kept])):
            before, at, old = kept[step], kept[step + 1], level
            # A rise only makes up for a fall soon after it. Later, either level may be the wrong one.
            level = (max(old, 0) if times[before] - fallen_at > LONG_SPIKE_H else old) + samples[at] - samples[before]
            changes[at], fallen_at = level - old, times[at] if samples[at] < samples[before] else fallen_at
        marks |= np.cumsum(changes) > JUMP_K
    return marks


def before_placing(times: Array, samples: Array) -> Marks:
    """A level start that ends in a fall, as when a logger ran indoors. Concrete that warm would have warmed further."""
    marks = np.zeros(len(times), dtype=bool)
    for kept in _views(times):
        for step in _settled(times[kept], jumps_in(times[kept], samples[kept]))[:1]:
            start = samples[kept[: step + 1]]
            if samples[kept[step + 1]] < start[-1] and np.abs(start - start[0]).max() <= JUMP_K:
                marks[: kept[step] + 1] = True
    return marks


def motionless(times: Array, samples: Array) -> Marks:
    """One value for a day or more that comes all at once. The core of a thick member slows down before its peak."""
    marks, changes = np.zeros(len(times), dtype=bool), np.abs(np.diff(samples))
    if not changes.any():
        return marks | (len(times) > MOST_TYPED_READINGS)
    digit = changes[changes > 0].min()
    for first, last in _long_runs(times, samples):
        hours = times[last] - times[first]
        before = samples[np.searchsorted(times, times[first] - BEFORE_STILL_SHARE * hours) : first + 1]
        if hours >= STILL_H and np.ptp(before) > BEFORE_STILL_DIGITS * digit:
            marks[first + 1 : last + 1] = True
    return marks


def beside_pauses(times: Array) -> Marks:
    """The readings at both ends of a long step in a logger's short ones."""
    steps = np.diff(times)
    beside = np.minimum(np.append(np.inf, steps[:-1]), np.append(steps[1:], np.inf))
    pauses = (steps > SPIKE_H) & (steps > PAUSE_STEPS * np.median(steps)) & (beside <= SPIKE_H)
    marks: Marks = np.append(pauses, False) | np.append(False, pauses)
    return marks


def bursts(times: Array, flows: Array, spans_h: Array) -> Marks:
    """For each flow of heat in J/g an hour, which lasts for its span, whether it is far above those on both sides."""
    firsts, lasts = _runs(flows)
    levels = flows[firsts]
    # The first may still be the heat of wetting.
    beside = np.maximum(np.abs(np.append(np.inf, levels[:-1])), np.abs(np.append(levels[1:], 0)))
    width = times[np.minimum(lasts + 1, len(times) - 1)] - times[np.maximum(firsts - 1, 0)]
    factors = np.where(width <= SPIKE_H, QUICK_BURST, SLOW_BURST)
    is_burst = (levels > factors * beside) & (levels * np.add.reduceat(spans_h, firsts) > BURST_J_PER_G)
    return np.repeat(is_burst, lasts - firsts + 1)


def _views(times: Array) -> Iterator[NDArray[np.intp]]:
    """The indices of all readings, and of two sets of coarse steps. What one set splits is whole in the other."""
    yield np.arange(len(times))
    if np.median(np.diff(times)) < COARSE_STEP_H / 2:
        for shift in (0, COARSE_STEP_H / 2):
            kept = np.unique(np.searchsorted(times, np.arange(times[0] + shift, times[-1], COARSE_STEP_H)))
            if len(kept) > 1:
                yield kept


def _settled(times: Array, jumps: Marks) -> list[int]:
    """The steps that jump, without those in which the probe is settling."""
    return [step for step in np.flatnonzero(jumps).tolist() if times[step + 1] > times[0] + SETTLING_H]


def _is_error_code(samples: Array) -> Marks:
    return np.isclose(samples, ERROR_CODE_C, rtol=0, atol=1e-6)


def _runs(values: Array) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The first and the last index of each run of one value."""
    changes = np.flatnonzero(np.diff(values))
    return np.append(0, changes + 1), np.append(changes, len(values) - 1)


def _long_runs(times: Array, values: Array) -> Iterator[tuple[int, int]]:
    firsts, lasts = _runs(values)
    long = (lasts - firsts >= STUCK_READINGS) & (times[lasts] - times[firsts] >= STUCK_H)
    return zip(firsts[long].tolist(), lasts[long].tolist(), strict=True)
