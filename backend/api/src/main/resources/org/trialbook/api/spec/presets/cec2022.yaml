# Runs, dimensions and budget are the suite's own.
# It needs the organisers' data: trialbook suite install cec2022 PATH
name: cec2022
description: The protocol of the CEC 2022 competition
tags: [protocol]
target: 1e-8
zero: 1e-8
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2022}
reference: L-SHADE
