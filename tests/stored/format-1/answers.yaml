# For portal.yaml.
format: 1
name: Student 01
method: slope-deflection
signs: anticlockwise
full_equations: true
answers: {FEM_BC: 400, theta_B: -838.1/EI, M_AB: 21200/21, M_BC: 590.5, V_A: 171.43 kgf}
