# RCLDE is a reconstruction. The paper compares with the SaDE column of the CoBiDE paper, which
# frozenBest imitates; SaDE as its authors describe it stands beside that.
name: rclde-comparison
description: RCLDE against jDE, SaDE and CoBiDE on CEC2005 F1-F20 (Yuan and Feng 2021)
tags: [rclde]
runs: 25
budget: 10000*D
algorithms:
  - RCLDE
  - jDE
  - SaDE
  - {use: sade, label: SaDE (frozenBest), frozenBest: true}
  - CoBiDE
problems:
  - {suite: cec2005, functions: 1-20, dimensions: 30}
reference: RCLDE
