statics:
  shears: End shears
  shears_why: Take each member as a free body. Its end shear is $V_0$, the shear of a simple beam under the same loads
    (by moments about the other end), plus the shear that balances its two end moments.
  free_bodies: The members as free bodies
  joints: Axial forces and reactions
  joints_why: Each joint is in equilibrium under its loads, its reactions and the ends of its members. $H$ acts to
    the right, $V$ upwards and $M$ {turn}; $N$ is the tension at a member's start.
  springs: 'A spring pushes back against the movement of its joint:'
  components: 'An inclined support''s reaction has these components:'
  joint_x: Joint {node}, $ΣF_x = 0$.
  joint_y: Joint {node}, $ΣF_y = 0$.
  joint_rz: Joint {node}, $ΣM = 0$.
  common_stretch: Statics leaves the axial force in {members} open. With one common $EA$, however large, the changes
    of length must fit between the supports.
  zeros:
    one: 'By inspection {names} is zero: there is nothing for it to balance.'
    other: 'By inspection {names} are zero: there is nothing for them to balance.'
  many_zeros: 'By inspection {count} of the unknowns are zero: there is nothing for them to balance.'
