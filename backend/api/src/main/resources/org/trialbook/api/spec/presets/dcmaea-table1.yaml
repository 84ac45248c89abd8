# DCMA-EA follows the 2011 text, and DCMA-EA-2012 the authors' later program. The paper gives no
# settings for its rivals, so they have their own defaults.
name: dcmaea-table1
description: Both forms of DCMA-EA against five rivals (Ghosh et al. 2011, Table I)
tags: [dcma-ea]
runs: 50
budget: 300000
algorithms:
  - {use: de, label: DE/rand/1/bin}
  - SaDE
  - JADE
  - DMS-PSO
  - CMA-ES
  - DCMA-EA
  - DCMA-EA-2012
problems:
  - {suite: dcmaea20, functions: 1-20, dimensions: 30}
reference: DCMA-EA
published: [ghosh2011-table1]
