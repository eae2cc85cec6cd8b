"""How a precast joint is built from the model, the project and typical values, and which values are refused."""
