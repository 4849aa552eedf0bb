targets:
  ux: perpindahan horizontal di {node}
  uy: perpindahan vertikal di {node}
  rz: putaran sudut di {node}
  fx: reaksi horizontal di {node}
  fy: reaksi vertikal di {node}
  mz: reaksi momen di {node}
  end_fx: gaya searah batang {member} pada ujung {node}
  end_fy: gaya tegak lurus batang {member} pada ujung {node}
  end_mz: momen ujung {member} di {node}
  bar: gaya normal batang {member}
  at_end: '{member} di {node}'
  within: '{member} sejauh {at} dari {start}'
  N: gaya normal {place}
  V: gaya lintang {place}
  M: momen lentur {place}
  slope: putaran sudut {place}
  deflection: lendutan {place}
