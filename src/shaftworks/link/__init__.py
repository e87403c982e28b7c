"""A slot seal linked to the transmission whose converter it seals. The two calculations know nothing of each other."""
