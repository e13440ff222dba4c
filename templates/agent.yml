# An agent of this project's own. `specify integration install KEY` gives it every command.
# In a pattern, {name} is speckit.plan and {skill} is speckit-plan.
version: 1
name: KEY
folder: .KEY/FOLDER
file: "FILE"
# markdown, skill, toml or recipe
format: FORMAT
# What the agent replaces by the user's text; "" if it has no such thing.
arguments: "ARGUMENTS"
# What the user types.
invoke: "INVOKE"
# For workflows and `specify build`: how to start it with a prompt and nobody at the keyboard.
# headless: KEY --print {text}
