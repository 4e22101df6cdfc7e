"""The fourth stage: from the model to Python source."""
