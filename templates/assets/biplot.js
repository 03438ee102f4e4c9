// Projections and odds ratios on biplots.
