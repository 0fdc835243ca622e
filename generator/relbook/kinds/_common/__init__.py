"""Steps, figures and sentences that several kinds use."""
