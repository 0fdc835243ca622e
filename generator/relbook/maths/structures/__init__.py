"""Block diagrams and their exact reliability.

One node object in two places is one physical element. A member's `count` stands for independent copies.
"""
