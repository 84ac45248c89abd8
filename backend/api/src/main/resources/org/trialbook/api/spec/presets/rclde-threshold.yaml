name: rclde-threshold
description: RCLDE over its correlation threshold (Yuan and Feng 2021)
tags: [rclde]
runs: 25
budget: 10000*D
algorithms:
  - {use: RCLDE, sweep: {alpha: [0.6, 0.7, 0.8, 0.9]}}
problems:
  - {suite: cec2005, functions: 1-20, dimensions: 30}
reference: RCLDE (alpha=0.8)
