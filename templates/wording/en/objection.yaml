objection:
  bars: it counts bending alone, and member {member} is a bar, which stretches
  stretch: it takes members not to stretch, and member {member} has an axial rigidity
  shear: it leaves out shear deformation, and member {member} has a shear rigidity
  rigid_ends: its formulas are for prismatic members, and member {member} has rigid ends
