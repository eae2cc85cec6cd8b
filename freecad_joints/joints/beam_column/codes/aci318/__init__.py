"""The rules of the ACI 318 family. Each edition, and each national code, lists those that it takes."""
