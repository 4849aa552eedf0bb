integration:
  name: double integration
  first_constant: the first constant of integration, $EI$ times the slope at $x = 0$
  second_constant: the second constant of integration, $EI$ times the deflection at $x = 0$
  kink: $EI$ times the jump in slope at the hinge {node}
  moment: The bending moment
  moment_why: Cut the beam at $x$, and take the sagging moment of everything to the left of the cut.
  brackets: A Macaulay bracket $⟨x - a⟩^n$ is zero before $x = a$ and $(x - a)^n$ after it, so one expression serves
    the whole beam.
  load_stops: A distributed load runs on to the end of the beam; where it should stop, an opposite load cancels it.
  integrate: Integrating twice
  curvature: The curvature of the beam is $v'' = M/EI$.
  heated: The curvature of the beam is $v'' = M/EI + κ$, where heat gives $κ = α ΔT/h$ for an underside warmer by
    $ΔT$.
  rigidity: Here {EI} $=$ {size}.
  stepped: The rigidity varies, so each part's moment is scaled by {EI} over its own rigidity. At each change of section
    the moment so far is written again in brackets that start there, times the change in that ratio.
  rigid: In a rigid end the ratio is zero.
  twice: One integration gives the slope and a second the deflection, each with a constant.
  whole_brackets: Each bracket is integrated whole, which keeps the curve continuous.
  hinge: The slope may jump at the hinge {node}, which brings in {constant}.
  conditions: Boundary conditions
  conditions_why: Each support sets a condition on the curve, and these fix the constants.
  conditions_with_reactions: Each support sets a condition on the curve. Together with statics, these fix the constants
    and the reactions.
  curves: The slope and the elastic curve
  curves_why: 'Put these values back:'
  segments_why: Put these values back, keeping in each segment only the brackets that have started.
  segment: 'For {start} $≤ x ≤$ {end}:'
  values: Slopes and deflections
  values_why: Each value comes from putting its $x$ into the integrated equations.
  largest: The largest deflection
  level: The deflection is largest where the curve is level. Setting $θ = 0$ gives {at}, and there {amount}.
  not_level: The deflection can be largest only at an end, at a hinge, or where $θ = 0$. Of these places it is largest
    at {at}, where {amount}.
