stiffness:
  name: the stiffness method
  freedoms: Freedoms
  moves_frame: Each joint can move by $u$ to the right and $v$ upwards, and turn by $θ$ unless every member is pinned
    to it.
  moves_truss: Each joint can move by $u$ to the right and $v$ upwards.
  count: That makes {total} movements, of which the supports set {held}.
  count_beam: The beam neither stretches nor slides, so only each joint's upward movement $v$ and rotation $θ$ matter.
    Those that a support sets are known.
  inclined: An inclined support ties $v$ to $u$, since its joint follows the surface.
  ties: 'A member that does not stretch ties together the movements of its ends along its axis. These conditions remove
    {count} more:'
  column_member: Member
  column_tie: Change of length
  column_joint: Joint
  left:
    one: 'That leaves {count} freedom, $d_1$, which gives every joint''s movement:'
    other: 'That leaves {count} freedoms $d$, numbered joint by joint, which give every joint''s movement:'
  none: 'No freedom is left, so every joint''s movement is known and there is nothing to solve:'
  figure: The numbered freedoms, and the direction of each member
  formulas: Member matrices
  formulas_why: 'Each column of a member''s stiffness matrix $k$ holds the end forces that one unit end movement needs,
    in the member''s own axes: $x$ from start to end, and $y$ a quarter turn anticlockwise from it.'
  for: '**For {members}.**'
  rows_bar: A bar only stretches, so its rows are the movements along it at its start and its end.
  rows_beam: The rows are the movement across the member and the rotation, at its start and then at its end.
  rows_frame: The rows are the movements along and across the member and the rotation, at its start and then at its
    end.
  no_stretch: The freedoms already keep the length, so the axial rows stay empty.
  hinged_start: The start is hinged, so it takes no moment.
  hinged_end: The end is hinged, so it takes no moment.
  hinged_both: With both ends hinged, no end movement bends the member.
  shears: Shear deformation enters through $φ$.
  rigid: Only the length $l$ between the rigid ends deforms, and $k_0$ is its matrix. $H$ carries the joints' movements
    along the rigid ends to it, so $k = H^T k_0 H$.
  rotation_why: $T$ turns the end movements $D$ from the structure's axes into the member's, with $c$ and $s$ the
    cosine and sine of the member's direction. In the structure's axes the stiffness is $T^T k T$.
  member: Member {member}
  runs: It runs from {start} to {end}, with {data}.
  same_local: Its matrix $k$ is the same as that of {member}.
  same_global: Its $k$, $T$ and $T^T k T$ are those of {member}.
  not_turned: Its axes are the structure's, so $T = I$ and $T^T k T = k$.
  condensed: 'The hinge takes no moment, so its rotation, in row $r$ = {row}, is eliminated: each $k_ij$ loses $k_ir
    k_rj/k_rr$.'
  location: 'Its location vector gives the freedom of each row, or 0 where there is none:'
  no_location: No freedom moves its ends, so it adds nothing to $K$.
  linked: Its ends move by multiples of the freedoms, so a matrix $A$, read from the table of movements, takes the
    place of a location vector. The columns of $A$, and the member's place in $K$, are those numbered {numbers}.
  no_table: 'The tables of fixed-end moments leave out shear deformation and rigid ends. So rest the member on simple
    supports, where its loads cause $M_0$ and $V_0$, and find each end''s rotation by a unit couple there: $α = ∫
    (m (M_0/EI + κ) + v V_0/GAs) dx$ over the part that deforms, with whichever terms it has.'
  turned_back: 'The fixed-end moments turn the ends back:'
  released: 'Releasing the hinged end carries half of its moment over:'
  fixed_shears: 'The fixed-end shears are the simple beam''s reactions $R_0$, plus the pair that balances the end
    moments:'
  fixed_axials: 'Along the member, each held end takes its share $N_0$ of any lengthwise load, by the lever rule,
    and resists any free lengthening $e$ from heat or misfit:'
  fixed_column: 'The fixed-end forces, as a column:'
  imposed: 'With every freedom held, its ends are still forced to move by $D_0$, which takes these forces:'
  assembly: Assembly
  assembly_why: Each entry of a member's matrix, in the structure's axes, is added to $K$ at the row and column of
    its freedoms. $K$ is symmetric.
  springs: A spring adds its stiffness at the freedom that strains it.
  sums: 'Where several contributions meet:'
  large: '$K$ has {size} rows, and nothing lies more than {band} from its diagonal. Its entries on and above the diagonal,
    other than zeros, are:'
  loads_why: $P$ holds the joint loads along each freedom, less the fixed-end forces $T^T Q^F$ along it.
  loads_imposed: The forces that the imposed movements take are subtracted too.
  other_loads: The other entries of $P$ are zero.
  no_loads: Here every entry of $P$ is zero.
  displacements: Displacements
  system: Equilibrium along every freedom is $K d = P$.
  solved: 'Solving it:'
  end_forces: End forces
  end_forces_why: Each member's end movements $D$ are now known, and its end forces, in its own axes, are $Q = k T
    D + Q^F$.
  read_bar: The tension $N$ is the first entry with its sign reversed.
  read_beam: The end moments $M$ and shears $V$ are read from $Q$; at a member's end, $V$ is the entry with its sign
    reversed.
  read_frame: $N$, $V$ and $M$ are read from $Q$; the tension $N$ at a member's start, and $V$ at its end, are the
    entries with their signs reversed.
  axial_later: 'For a member that does not stretch, the axial rows are left out: its axial force comes from the joints,
    in the next step.'
  forces_of: '**Member {member}.**'
  reactions: Reactions
  entry: the force along freedom {row} for a unit of freedom {column}
  load: the load along freedom {row}
  equation: Equilibrium along freedom {row}.
  simple_rotation: the rotation of member {member} at {node} as a simple beam, {turn}
  fixed_shear: the fixed-end force on member {member} at {node}, along its local y axis
  fixed_axial: the fixed-end force on member {member} at {node}, along its local x axis
