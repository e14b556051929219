"""The workbench: pages made from the rules, in English and French."""
