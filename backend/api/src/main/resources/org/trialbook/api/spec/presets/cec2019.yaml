# The challenge sets no budget, so this one is our choice. An error of 1e-9 is ten correct digits.
# It needs the organisers' data: trialbook suite install cec2019 PATH
name: cec2019
description: The 100-digit challenge of CEC 2019, with a budget of a million evaluations
tags: [protocol]
budget: 1000000
target: 1e-9
zero: 1e-9
algorithms:
  - L-SHADE
  - jSO
  - L-SRTDE
  - CoBiDE
problems:
  - {suite: cec2019}
reference: L-SHADE
