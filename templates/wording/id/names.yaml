names:
  clockwise: searah jarum jam
  anticlockwise: berlawanan arah jarum jam
  end_moment: momen pada batang {member} di {node}, {turn}
  fixed_end_moment: momen primer batang {member} di {node}, {turn}
  end_shear: gaya lintang batang {member} di {node}, positif bila memutar batang searah jarum jam
  axial_force: gaya normal batang {member}, positif bila tarik
  rotation: putaran sudut titik {node}, {turn}
  end_rotation: putaran sudut batang {member} di {node}, {turn}
  chord: putaran sumbu batang {member}, {turn}
  ux: perpindahan titik {node} ke kanan
  uy: perpindahan titik {node} ke atas
  drift: simpangan tingkat, yaitu perpindahan {node} ke kanan relatif terhadap {base}
  fx: reaksi horizontal di {node}, ke kanan
  fy: reaksi vertikal di {node}, ke atas
  mz: reaksi momen di {node}, {turn}
  normal: reaksi di {node}, pada arah yang ditahan perletakan
  along: reaksi di {node} searah sumbu balok
  spring_x: gaya pegas horizontal di {node}, ke kanan
  spring_y: gaya pegas vertikal di {node}, ke atas
