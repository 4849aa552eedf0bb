figures:
  crowded: Some labels have no room here; see the tables.
  tension: tension (+)
  compression: compression (−)
  unloaded: no force
  units: Forces in {force}, moments in {moment}.
