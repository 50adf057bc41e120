"""From steel in cm²/m to bars that can be built: one mesh, and its runs."""
