"""What a norm author is shown or handed: findings, hovers and first files."""
