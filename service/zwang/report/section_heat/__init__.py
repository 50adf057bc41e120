"""Pictures of temperatures in a cross-section, and the thermal control plan."""
