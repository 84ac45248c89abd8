# ps = 0 means the smallest sample that has a covariance: the best two members.
name: cobide-sensitivity
description: CoBiDE over the grid of pb and ps (Wang et al. 2014)
tags: [cobide]
runs: 25
budget: 10000*D
algorithms:
  - use: CoBiDE
    sweep:
      pb: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
      ps: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
problems:
  - {suite: cec2005, functions: [3, 4, 6, 9, 10, 13, 14], dimensions: 30}
reference: CoBiDE (pb=0.4, ps=0.5)
