"""The rules that ask for complete and consistent annotations, whatever the code computes."""
