"""From curves to a Rock: mineral volumes, porosity, saturation, stress and log quality."""
