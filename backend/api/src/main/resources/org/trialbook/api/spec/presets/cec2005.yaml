# Runs and budget are the suite's own. A run stops at an error of 1e-8, so errors below that are
# made equal before any test.
name: cec2005
description: The protocol of the CEC 2005 competition
tags: [protocol]
target: 1e-8
zero: 1e-8
algorithms:
  - CoBiDE
  - L-SHADE
  - IPOP-CMA-ES
problems:
  - {suite: cec2005, dimensions: [10, 30, 50]}
reference: CoBiDE
