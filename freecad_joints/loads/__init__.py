"""The loads on a model's joints, from the tables of an analysis or from an estimate."""
