three_moment:
  name: the three-moment equation
  not_straight: it is for a single straight beam, and these members do not follow one another in a line
  hinge: it needs the beam to be continuous between its supports, and there is a hinge at {node}
  spring: it needs supports whose movement is known, and {node} is on a spring
  moves: it needs supports whose movement is known, and the one at {node} lets the beam deflect
  moments: Support moments
  sagging: The method works with the bending moments over the supports, positive when sagging.
  sloping: The beam is viewed as if it were level, with {first} on the left.
  primes: The moment jumps at {nodes}, so $M'$ is its value just to the left and $M''$ just to the right.
  fixed_prime:
    one: At the fixed end {nodes} it is written $M'$, to tell it from the reaction.
    other: At the fixed ends {nodes} it is written $M'$, to tell it from the reaction.
  known: 'Statics gives the moment at a simple end, at a hinge and along an overhang:'
  unknowns:
    one: The one unknown is {names}.
    other: The unknowns are {names}.
  many_unknowns: The other {count} support moments are the unknowns.
  determinate: No support moment is left unknown, so no three-moment equation is needed.
  spans: Load terms
  ratios: The rigidities differ, so measure each as $n = EI/EI_0$, with $EI_0$ = {reference}.
  span: Span
  varies: varies
  terms_why: Cut the beam over its supports, so that each span is a simple beam. If its moment diagram $M_0$ has area
    $A$, the load term at one end is $Φ = 6Ax̄/L$, with the centroid $x̄$ measured from the other end. The first index
    of $Φ$ is the end that it belongs to.
  no_terms: No span is bent by a load of its own, so every load term $Φ = 6Ax̄/L$ is zero.
  other_terms: The other spans' load terms are zero.
  figure: The moment $M_0$ of each span as a simple beam
  load_partial: a uniform load (from $c$ to $d$, measured from the other end)
  load_part_gradient: a temperature difference, which would curve it by $κ = α ΔT/h$ from $c$ to $d$, measured from
    the other end
  stepped: '**{span}** changes its rigidity along the way, so its terms are integrated, with $x$ from its left end.
    Each end''s $λ$ takes the place of $2L/n$, and $μ$ that of $L/n$.'
  equations: Three-moment equations
  equations_why: 'The beam has one slope over a support. That ties the moment $M$ there to the moments at the far
    ends of span 1, on its left, and span 2, on its right:'
  heights: Each $h$ is the height of a neighbouring support above this one, after they have moved.
  imaginary: A fixed support acts as an imaginary span of no length and no load, which keeps the support's own slope.
  support: '**Support {node}.**'
  fixed_left: '**Fixed support {node}**, with an imaginary span on its left.'
  fixed_right: '**Fixed support {node}**, with an imaginary span on its right.'
  lengthwise: Statics leaves the axial force in {members} open. The changes of length must fit between the supports.
  solution: Solution
  jumps: 'Past a couple on a support:'
  inner: Moments inside the spans
  inner_why: 'At a joint $x$ from the left end of its span, add the straight line between the support moments to the
    simple beam''s $M_0$:'
  rotations: Slopes at the supports
  rotations_why: 'The same terms, for one span alone, give the slope at its end, anticlockwise:'
  moment: the bending moment at {node}, sagging
  moment_left: the bending moment just left of {node}, sagging
  moment_right: the bending moment just right of {node}, sagging
  load_term: the load term $6Ax̄/L$ of span {span} at {node}
  near_length: what multiplies the moment at {node} in the slope of span {span} there
  far_length: what multiplies the moment at one end of span {span} in the slope at its other end
