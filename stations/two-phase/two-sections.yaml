# Synthetic, and the smallest case: one train reserves two sections and runs from the first to the second.
format: 1
system: two-phase
name: Two sections
granularity: compact
linears:
  A: {up: B}
  B: {down: A}
trains:
  t: {route: [A, B]}
