"""The parts of the `fit` kind, in the order of the method; `failure-flow` uses them too."""
