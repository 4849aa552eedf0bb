redundants:
  title: Choices of redundants
  explained: Each choice below leaves a stable primary structure. Its effort is twice the integrals that are not zero,
    plus the reactions that must be found before the moments can be written.
  column: Redundants
  integrals: Integrals
  reactions: Reactions
  effort: Effort
