# Runs and budget are the suite's own.
name: cec2011
description: The protocol of the CEC 2011 competition, on the problems that Trialbook has
tags: [protocol]
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2011, functions: 1-9}
reference: L-SHADE
