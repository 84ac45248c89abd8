{name: plugged, runs: 2, budget: 400, algorithms: [dither-de, de], problems: [{suite: bowl, dimensions: 5}]}
