"""The angles and delays of drawing libraries and of toolkits."""
import tkinter as tk
from tkinter import ttk
from typing import Annotated

import cv2
import matplotlib.pyplot as plt
import numpy as np
import pygame
from matplotlib import animation, patches, transforms
from PyQt5 import QtCore
from PySide6.QtCore import QThread, QTimer

Degrees, Radians = Annotated[float, "deg"], Annotated[float, "rad"]
Seconds, Millis = Annotated[float, "s"], Annotated[float, "ms"]
Metres = Annotated[float, "m"]


def pictures(image, angle: Degrees, turn: Radians, pause: Seconds, fps: Annotated[float, "Hz"]):
    cv2.getRotationMatrix2D((0, 0), turn, 1.0)  # expect: SIL102
    cv2.ellipse(image, (0, 0), (2, 1), turn, 0, 360, 255)  # expect: SIL102
    cv2.ellipse(image, cv2.fitEllipse(image), 255, 2)
    cv2.HoughLines(image, 1, np.pi / 180, 100)
    cv2.HoughLinesP(image, 1, angle, 100)  # expect: SIL102
    cv2.waitKey(pause)  # expect: SIL102
    cv2.waitKey(int(1000 / fps))
    np.cos(cv2.minAreaRect(image)[-1])  # expect: SIL102
    np.cos(cv2.cartToPolar(image, image)[1])
    np.cos(cv2.phase(image, image, angleInDegrees=1))  # expect: SIL102
    cv2.polarToCart(image, angle)  # expect: SIL102


def game(sprite, angle: Degrees, turn: Radians, speed: Annotated[float, "m/s"], pause: Seconds):
    clock = pygame.time.Clock()
    step: Metres = speed * clock.tick(60)  # expect: SIL102
    step = speed * clock.tick(60) / 1000
    pygame.time.wait(pause)  # expect: SIL102
    pygame.transform.rotate(sprite, turn)  # expect: SIL102
    pygame.transform.rotate(sprite, pygame.time.get_ticks() / 10)
    pygame.draw.arc(sprite, "red", sprite, 0, angle)  # expect: SIL102
    pygame.Vector2(1, 0).rotate(turn)  # expect: SIL102
    pygame.math.Vector2(1, 0).rotate(angle).rotate_rad(turn)


def a_vector_keeps_its_annotation(velocity: Annotated[pygame.Vector2, "m/s"]) -> Metres:
    return velocity  # expect: SIL101


def figures(any_axes, angle: Degrees, turn: Radians, pause: Seconds, frame: Millis):
    figure, axes = plt.subplots()
    axes.text(0, 0, "label", rotation=turn)  # expect: SIL102
    axes.text(0, 0, "label", rotation="vertical")
    axes.set_theta_offset(angle)  # expect: SIL102
    any_axes.view_init(elev=turn)  # expect: SIL102
    any_axes.set_thetamax(angle)
    patches.Ellipse((0, 0), 2, 1, angle=turn)  # expect: SIL102
    patches.Wedge((0, 0), 1, angle, np.degrees(turn))
    patches.RegularPolygon((0, 0), 5, orientation=angle)  # expect: SIL102
    transforms.Affine2D().translate(1, 1).rotate(angle)  # expect: SIL102
    animation.FuncAnimation(figure, print, interval=pause)  # expect: SIL102
    plt.pause(frame)  # expect: SIL102


class Poller(QThread):
    def __init__(self):
        self.timer = QtCore.QTimer()

    def schedule(self, pause: Seconds):
        self.timer.start(pause)  # expect: SIL102
        self.timer.start(int(pause * 1000))
        self.msleep(pause)  # expect: SIL102
        QTimer.singleShot(pause, self.quit)  # expect: SIL102


class Panel(ttk.Frame):
    def __init__(self, period: Seconds):
        super().__init__()
        self.period = period

    def tick(self, root: tk.Tk, turn: Radians):
        self.after(self.period, self.tick)  # expect: SIL102
        root.after(round(1000 * self.period), self.tick)
        tk.Canvas(root).create_arc(0, 0, 9, 9, extent=turn)  # expect: SIL102
