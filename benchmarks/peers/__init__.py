"""The workloads' rules, written for other engines as their own users would write them.

They hold only what the fleets exercise: no range checks, notices, dates, or special cases that no vehicle here has.
"""

INERTIA_EDGES = [480, 540, 595, 650, 710, 765, 850, 965, 1080, 1190, 1305, 1420, 1530,
                 1640, 1760, 1870, 1980, 2100, 2210]  # fmt: skip
INERTIAS = [455, 510, 570, 625, 680, 740, 800, 910, 1020, 1130, 1250, 1360, 1470,
            1590, 1700, 1810, 1930, 2040, 2150, 2270]  # fmt: skip
