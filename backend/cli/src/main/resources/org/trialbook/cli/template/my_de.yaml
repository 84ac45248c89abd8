# A first look at my_de. 'trialbook run' runs it, and prints the comparison.
name: my_de
runs: 10          # Without this line and the next, the suite's own protocol applies.
budget: 2000*D
algorithms:
  - {file: ALGORITHM, NP: 50}    # To try several values, add  sweep: {F: [0.5, 0.8]}
  - JADE
  - L-SHADE
problems:
  - {suite: cec2005, functions: [1, 2, 6, 9, 10], dimensions: 10}
