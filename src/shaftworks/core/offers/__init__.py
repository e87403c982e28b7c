"""Other designs, put to the user. An engine only proposes them; `evaluate` judges every one."""
