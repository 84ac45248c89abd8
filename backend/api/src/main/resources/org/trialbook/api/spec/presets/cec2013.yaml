# Runs, dimensions and budget are the suite's own.
# It needs the organisers' data: trialbook suite install cec2013 PATH
name: cec2013
description: The protocol of the CEC 2013 competition
tags: [protocol]
target: 1e-8
zero: 1e-8
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2013}
reference: L-SHADE
