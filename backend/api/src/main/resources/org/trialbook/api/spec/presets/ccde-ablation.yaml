name: ccde-ablation
description: ccDE without its local search, and with binomial crossover (Ding and Zheng 2015)
tags: [ccde]
runs: 25
budget: 100000
algorithms:
  - ccDE
  - cDE
  - bcDE
problems:
  - {suite: ccde14, functions: 1-14, dimensions: [10, 30]}
reference: ccDE
