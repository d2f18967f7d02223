states: [p, q]
alphabet: &all [a, b]
start: p
accept:
  - q
transitions:
  p:
    a: [p, q]
    b: p
