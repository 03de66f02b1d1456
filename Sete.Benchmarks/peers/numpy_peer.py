"""PGA and EXP3 in vectorised NumPy. All seeds run as one game, which spreads the cost of each call."""
import numpy as np

from polymatrix import Game, rates


def project(points: np.ndarray) -> np.ndarray:
    """Each column onto the simplex, by Michelot's rounds, which beat sorting at these sizes."""
    threshold = (points.sum(axis=0) - 1) / len(points)
    count = points.size
    while True:
        above = points > threshold
        if count <= (count := np.count_nonzero(above)):
            return np.maximum(points - threshold, 0)
        threshold = ((points * above).sum(axis=0) - 1) / above.sum(axis=0, dtype=np.float32)


def run(games: list[Game], learner: str, payments: bool, steps: int) -> list[np.ndarray]:
    rate, exploration = rates(learner, steps)
    actions, players = games[0].payoffs.shape[1], games[0].players * len(games)
    source = np.concatenate([game.source + k * game.players for k, game in enumerate(games)])
    target = np.concatenate([game.target + k * game.players for k, game in enumerate(games)])
    table = np.concatenate([game.signals(payments) for game in games]).ravel()
    matrix_start = np.arange(len(source)) * actions * actions
    degree = np.bincount(source, minlength=players)
    connected, first_arc = np.unique(source, return_index=True)

    # A row for each action keeps every operation contiguous.
    strategy = np.full((actions, players), 1 / actions, np.float32)
    logs = np.zeros_like(strategy)
    signal = np.zeros(players, np.float32)
    everyone, random = np.arange(players), np.random.default_rng(0)
    for _ in range(steps):
        explored = (1 - exploration) * strategy + exploration / actions
        draw, action = random.random(players, np.float32), np.zeros(players, np.intp)
        for probability in explored[:-1]:
            draw -= probability
            action += draw >= 0
        entries = matrix_start + np.repeat(action * actions, degree) + action.take(target)
        signal[connected] = np.add.reduceat(table.take(entries), first_arc)
        played = action * players + everyone
        step = rate / np.maximum(explored.take(played), 1e-12)
        if learner == "pga":
            strategy.ravel()[played] += step * signal
            strategy = project(strategy)
        else:
            logs.ravel()[played] -= step * (1 + payments - signal)
            logs -= logs.max(axis=0)
            strategy = np.exp(np.maximum(logs, -60))
            strategy /= strategy.sum(axis=0)
    return np.split(strategy.T.astype(float), len(games))
