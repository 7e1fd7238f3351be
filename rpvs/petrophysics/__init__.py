"""Tool responses, a well's own baselines, water saturation and organic content."""
