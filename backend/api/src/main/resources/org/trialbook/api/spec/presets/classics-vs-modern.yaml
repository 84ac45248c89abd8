# As in COCO, a run stops at the last target, and errors below it count as equal.
name: classics-vs-modern
description: The four papers' algorithms against today's rivals on BBOB
tags: [modern]
runs: 1
budget: 10000*D
target: 1e-8
zero: 1e-8
algorithms:
  - CoBiDE
  - ccDE
  - RCLDE
  - DCMA-EA
  - DCMA-EA-2012
  - L-SHADE
  - jSO
  - L-SRTDE
  - IPOP-CMA-ES
problems:
  - {suite: bbob, functions: 1-24, dimensions: [5, 10, 20], instances: 1-15}
reference: CoBiDE
