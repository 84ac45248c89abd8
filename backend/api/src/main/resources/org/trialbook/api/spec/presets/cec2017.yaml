# Runs, dimensions and budget are the suite's own.
# It needs the organisers' data: trialbook suite install cec2017 PATH
name: cec2017
description: The protocol of the CEC 2017 competition
tags: [protocol]
target: 1e-8
zero: 1e-8
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2017}
reference: L-SHADE
