# Runs, dimensions and budget are the suite's own.
# The instances 1-8 are the eight settings, and each has rows of its own.
# It needs the organisers' data: trialbook suite install cec2021 PATH
name: cec2021
description: The protocol of the CEC 2021 competition
tags: [protocol]
target: 1e-8
zero: 1e-8
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2021}
reference: L-SHADE
