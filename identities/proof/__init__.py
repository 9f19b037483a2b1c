"""Evidence beyond the grid."""
