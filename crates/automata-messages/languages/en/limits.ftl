### Why an algorithm was stopped.

stopped-states = stopped at the limit of { n-states }
stopped-memory = stopped at the memory limit of { $megabytes } MB
stopped-nesting = stopped at the limit of { $levels } levels of nesting in a regex
stopped-length = stopped at the limit of { $length } symbols and operators in a regex
stopped-cases = stopped at the limit of { $cases } cases in a search
stopped-steps = stopped at the limit of { $steps } steps of work
